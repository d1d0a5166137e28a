import type { Discipline } from "@concord/core";
import type { Language } from "@concord/harness";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "./choice.tsx";
import { exampleGroups, examples } from "./session/gallery.ts";
import { fragmentOf } from "./session/link.ts";
import { disciplineNames, languageNames, type Session } from "./session/session.ts";
import type { SessionControls } from "./session/use-session.ts";
import { useThemeSwitch } from "./use-theme.ts";

export function Header({ session, edit, open }: SessionControls): VNode {
  const switchTheme = useThemeSwitch();
  const example = examples.find(({ settings }) => settings.text === session.text);
  return (
    <header class="masthead">
      <h1>
        <img src="icon.svg" alt="" /> Concord
      </h1>
      <div class="settings">
        <Choice
          label="Example"
          value={example?.path}
          onChange={(chosen) => open(examples.find(({ path }) => path === chosen)!.settings)}
        >
          {exampleGroups.map(({ group, members }) => (
            <optgroup label={group}>
              {members.map(({ path, name }) => (
                <option value={path}>{name}</option>
              ))}
            </optgroup>
          ))}
        </Choice>
        <Choice
          label="Language"
          value={session.language}
          onChange={(language) => edit({ language: language as Language })}
        >
          {options(languageNames)}
        </Choice>
        {session.language === "sml" && (
          <Choice
            label="Continuations"
            value={session.continuations}
            onChange={(discipline) => edit({ continuations: discipline as Discipline })}
          >
            {options(disciplineNames)}
          </Choice>
        )}
      </div>
      <div class="actions">
        <CopyLink session={session} />
        <button
          class="square theme"
          aria-label="Switch between light and dark"
          onClick={switchTheme}
        />
      </div>
    </header>
  );
}

const options = (names: Readonly<Record<string, string>>): VNode[] =>
  Object.entries(names).map(([value, name]) => <option value={value}>{name}</option>);

function CopyLink({ session }: { readonly session: Session }): VNode {
  const [last, setLast] = useState<{ readonly session: Session; readonly report: string }>();

  async function copy(): Promise<void> {
    history.replaceState(null, "", await fragmentOf(session));
    try {
      await navigator.clipboard.writeText(location.href);
      setLast({ session, report: "Copied" });
    } catch {
      setLast({ session, report: "Copy it from the address bar" });
    }
  }

  return (
    <button aria-live="polite" onClick={() => void copy()}>
      {last?.session === session ? last.report : "Copy link"}
    </button>
  );
}
