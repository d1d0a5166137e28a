// Syntax colouring. Control operators have a colour of their own, as they are what the page is about.
import { StreamLanguage, type StreamParser } from "@codemirror/language";
import { scheme } from "@codemirror/legacy-modes/mode/scheme";
import { type Rule, simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import { contextualOperands } from "@concord/core";
import type { Language } from "@concord/harness";

export type Mode = Language | "rules" | "c";

const control = "controlKeyword";

const anyOf = (words: string, letter: string): RegExp =>
  new RegExp(`(?:${words.trim().split(/\s+/).join("|")})(?!${letter})`);

const text: Rule = { regex: /#?"(?:[^\\"]|\\.?)*"?/, token: "string" };

const smlLike = (keywords: string, operators: string): StreamParser<unknown> =>
  simpleMode({
    start: [
      { regex: /\(\*/, token: "comment", push: "comment" },
      text,
      { regex: /~?\d\w*/, token: "number" },
      { regex: anyOf(operators, "[\\w']"), token: control },
      { regex: anyOf(keywords, "[\\w']"), token: "keyword" },
      { regex: /(?:[A-Z']|(?:true|false|nil)\b)[\w']*/, token: "typeName" },
      { regex: /\w[\w']*/, token: "variableName" },
    ],
    comment: [
      { regex: /\(\*/, token: "comment", push: "comment" },
      { regex: /\*\)/, token: "comment", pop: true },
      { regex: /[^(*]+|./, token: "comment" },
    ],
    languageData: { commentTokens: { block: { open: "(*", close: "*)" } } },
  });

const smlKeywords = `abstype and andalso as case datatype do else end eqtype exception fn fun functor if
  in include infix infixr let local nonfix of op open orelse rec sharing sig signature struct
  structure then type val where while with withtype`;

const smlOperators = `callcc throw throwRaise letcc prompt reset control shift abort raise handle prompt0
  reset0 control0 shift0 resetAt reset0At parameterize ${Object.keys(contextualOperands).join(" ")}`;

const schemeOperators = new Set(
  `call/cc call-with-current-continuation let/cc prompt reset control shift abort raise guard
  with-handlers prompt0 reset0 control0 shift0 prompt-at reset-at control-at shift-at prompt0-at
  reset0-at control0-at shift0-at % fcontrol call/ec let/ec call-with-continuation-prompt
  abort-current-continuation call-with-composable-continuation call-with-prompt abort-to-prompt
  dynamic-wind parameterize`.split(/\s+/),
);

/** Those that CodeMirror's Scheme mode lacks. */
const racketKeywords = /^(define-[\w-]+|match[\w*-]*|struct|for\*?(\/\w+)?|module)$/;

const schemeMode: StreamParser<unknown> = {
  ...scheme,
  token(stream, state) {
    const token = scheme.token(stream, state);
    if (token !== "comment" && token !== "string" && schemeOperators.has(stream.current()))
      return control;
    return token === "builtin" || (token === "variable" && racketKeywords.test(stream.current()))
      ? "keyword"
      : token;
  },
};

const funconOperators = "callcc letcc throw-to throw catch prompt reset control shift abort";

const funconLike = (...more: Rule[]): StreamParser<unknown> =>
  simpleMode({
    start: [
      { regex: /\/\/.*/, token: "comment" },
      ...more,
      text,
      { regex: /-?\d+/, token: "number" },
      { regex: anyOf(funconOperators, "[\\w'-]"), token: control },
      { regex: /[A-Z@#$][\w']*/, token: "typeName" },
      { regex: /\w[\w']*(?:-\w+)*/, token: "variableName" },
    ],
    languageData: { commentTokens: { line: "//" } },
  });

const parsers: Readonly<Record<Mode, StreamParser<unknown>>> = {
  sml: smlLike(smlKeywords, smlOperators),
  block: smlLike(`${smlKeywords} fi new ni od print proc skip var`, "esc"),
  scheme: schemeMode,
  racket: schemeMode,
  funcons: funconLike(),
  rules: funconLike(
    { regex: /\[[^\]]+\]/, sol: true, token: "heading" },
    { regex: /-{3,}/, token: "comment" },
    { regex: /\|->|\|-|->|-\{|\}->/, token: "keyword" },
    { regex: anyOf("inherited mutable signal output remove not val", "[\\w'-]"), token: "keyword" },
  ),
  c: simpleMode({
    start: [
      { regex: /\/\/.*|\/\*.*?\*\//, token: "comment" },
      text,
      { regex: anyOf("goto __label__", "\\w"), token: control },
      { regex: anyOf("auto else if int long return static void while", "\\w"), token: "keyword" },
      { regex: /\d\w*/, token: "number" },
      { regex: /\w+/, token: "variableName" },
    ],
  }),
};

export const languageOf = (mode: Mode): StreamLanguage<unknown> =>
  StreamLanguage.define(parsers[mode]);
