import { useLayoutEffect, useState } from "preact/hooks";

type Theme = "light" | "dark";

const key = "concord-theme";

function stored(): Theme | undefined {
  try {
    return (["light", "dark"] as const).find((theme) => theme === localStorage.getItem(key));
  } catch {
    return undefined;
  }
}

/** The page follows the system until this function is called, and then remembers the choice. */
export function useThemeSwitch(): () => void {
  const [chosen, setChosen] = useState(stored);
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = chosen ?? "";
  }, [chosen]);

  return () => {
    const dark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const theme = dark ? "light" : "dark";
    setChosen(theme);
    try {
      localStorage.setItem(key, theme);
    } catch {
      // Storage is forbidden, so the choice lasts until the page is closed.
    }
  };
}
