// The page only draws. Whatever reads or runs a program is a job in worker/, and session/ holds all
// that a link must restore.
import { render } from "preact";
import { App } from "./app.tsx";
import { openAddress } from "./session/use-session.ts";

void openAddress().then((opened) =>
  render(<App opened={opened} />, document.getElementById("app")!),
);
