// Reads a rule file: declarations of entities, rules, and removals of rules, in any order.
import { type ControlEvent, didYouMean, nil, refuse, type Span } from "@concord/core";
import { none } from "../terms/term.ts";
import { checkRule } from "./check-rule.ts";
import { closedTerm } from "./read-funcons.ts";
import { readPattern } from "./read-pattern.ts";
import type { Entity, Mention, Pattern, Premise, RuleEntry, Specification } from "./rule.ts";
import { Scanner } from "./scanner.ts";

const entityKinds: readonly string[] = ["inherited", "mutable", "signal", "output"];
const keywords = [...entityKinds, "remove", "not"];
const events: readonly string[] = ["capture", "resume", "raise", "escape"];
const headingSyntax = /\[ *(%?[\w.'-]+) *(?:: *(\w+) *)?\]/y;

/** Adds to `base`. A rule replaces the one of the same name, in its place. It may `refuse`. */
export const readRules = (text: string, base: Specification): Specification =>
  new RuleReader(text, base).read();

const onArrow = (kind: string): boolean => kind === "signal" || kind === "output";

class RuleReader {
  private readonly scanner: Scanner;
  private readonly entities: Map<string, Entity>;
  private readonly rules: Map<string, RuleEntry>;
  private readonly headings = new Map<string, Span>();

  constructor(text: string, base: Specification) {
    this.scanner = new Scanner(text);
    this.entities = new Map(base.entities);
    this.rules = new Map(base.rules);
  }

  read(): Specification {
    const { scanner } = this;
    while (scanner.token.kind !== "end") {
      if (scanner.token.text === "[") this.rule();
      else if (entityKinds.includes(scanner.token.text)) this.declaration();
      else if (scanner.accept("remove")) this.removal();
      else
        scanner.fail("a rule or a declaration", "a rule starts with its name, as in `[my-rule]`");
    }
    return { entities: this.entities, rules: this.rules };
  }

  /** What has been read since `start`, without the rest of the line before. */
  private writtenSince(start: number): string {
    const text = this.scanner.text.slice(start, this.scanner.position).replaceAll("\r", "");
    return (start === 0 ? text : text.replace(/^[ \t]*\/\/.*/, "")).trim();
  }

  private declaration(): void {
    const { scanner } = this;
    const start = scanner.position;
    const kind = scanner.next().text as Entity["kind"];
    if (scanner.token.kind !== "name" || keywords.includes(scanner.token.text)) {
      scanner.fail("the entity's name");
    }
    const token = scanner.next();
    const known = this.entities.get(token.text);
    if (known && known.kind !== kind) {
      refuse(token, `\`${known.name}\` is already declared as \`${known.kind} ${known.name}\``);
    }
    if (!onArrow(kind)) scanner.expect("=", "`=` and the entity's first value");
    const initial = onArrow(kind)
      ? kind === "signal"
        ? none
        : nil
      : closedTerm(readPattern(scanner));
    const peers = [...this.entities.values()].filter((other) =>
      onArrow(kind) ? onArrow(other.kind) : other.kind === kind,
    );
    const slot = known?.slot ?? peers.length;
    const text = this.writtenSince(start);
    this.entities.set(token.text, { name: token.text, kind, slot, initial, text });
  }

  private removal(): void {
    const { name, span } = this.heading();
    const hint = didYouMean(name, this.rules.keys());
    if (!this.rules.delete(name)) refuse(span, `there is no rule [${name}]`, hint ? { hint } : {});
    this.headings.delete(name);
  }

  private heading(): { name: string; event: ControlEvent | undefined; span: Span } {
    const { scanner } = this;
    const { start } = scanner.token;
    headingSyntax.lastIndex = start;
    const [, name, event] =
      headingSyntax.exec(scanner.text) ??
      refuse(scanner.token, "expected a rule's name in brackets", {
        hint: "a name has letters, digits and hyphens, as in `[my-rule]`",
      });
    scanner.moveTo(headingSyntax.lastIndex);
    const span = scanner.since(start);
    if (event !== undefined && !events.includes(event)) {
      refuse(span, `unknown event \`${event}\``, { hint: `the events are ${events.join(", ")}` });
    }
    return { name: name!, event: event as ControlEvent | undefined, span };
  }

  private rule(): void {
    const { scanner } = this;
    const start = scanner.position;
    const { name, event, span } = this.heading();
    const earlier = this.headings.get(name);
    if (earlier) {
      refuse(span, `there are two rules named [${name}]`, {
        notes: [{ span: earlier, message: "the first is here" }],
      });
    }
    this.headings.set(name, span);

    const above: Premise[] = [];
    while (scanner.token.kind !== "line" && !(above.length > 0 && this.atNextItem())) {
      above.push(this.judgement());
    }
    const ruled = scanner.token.kind === "line";
    if (!ruled && above.length > 1) {
      refuse(
        above.at(-1)!.span,
        "expected a line of dashes between the premises and the conclusion",
      );
    }
    if (ruled) scanner.next();
    const conclusion = ruled ? this.judgement() : above.pop()!;
    const text = this.writtenSince(start);
    const rule = { name, event, text, ...checkRule(above, conclusion) };
    this.rules.set(name, { subject: rule.funcon.name, read: () => rule });
  }

  private atNextItem(): boolean {
    const { kind, text } = this.scanner.token;
    if (kind === "end" || text === "[") return true;
    return text !== "not" && keywords.includes(text) && this.atMention();
  }

  /** Whether a name stands alone here, with a term after it. */
  private atMention(): boolean {
    const { token } = this.scanner;
    if (token.kind !== "name") return false;
    const after = this.scanner.peek();
    if (after.text === "(") return after.start > token.end;
    return !["->", "-{", "="].includes(after.text);
  }

  private judgement(): Premise {
    const { scanner } = this;
    const { start } = scanner.token;
    const written = (): { span: Span; text: string } => ({
      span: scanner.since(start),
      text: scanner.text.slice(start, scanner.position),
    });
    const negated = this.atMention() && scanner.accept("not");
    const inherited = this.atMention() ? this.mentions("|-", "inherited") : [];
    const [source, before] = this.configuration();
    const plain = inherited.length === 0 && before.length === 0;

    if (scanner.token.text === "->" || scanner.token.text === "-{" || !plain) {
      const label = scanner.accept("-{") ? this.mentions("}", "signal", "output") : [];
      scanner.expect("->");
      const [target, after] = this.configuration();
      if (negated) refuse(written().span, "`not` applies only to `val(…)` and to equations");
      return { kind: "transition", inherited, source, before, label, target, after, ...written() };
    }
    if (scanner.accept("=")) {
      const term = readPattern(scanner);
      return { kind: "equation", negated, pattern: source, term, ...written() };
    }
    if (source.kind === "funcon" && source.args.length === 1) {
      const [kind, only] = [source.funcon.name, source.args[0]!];
      if (kind === "val") return { kind: "value", negated, term: only, ...written() };
      if ((kind === "fresh-id" || kind === "fresh-loc") && !negated) {
        return { kind, pattern: only, ...written() };
      }
    }
    return refuse(written().span, "expected a judgement", {
      hint: "the forms are `A -> B`, `A = B`, `val(A)`, `fresh-id(I)` and `fresh-loc(L)`",
    });
  }

  /** `Term`, or `<Term, store S, …>` */
  private configuration(): [Pattern, Mention[]] {
    const { scanner } = this;
    if (!scanner.accept("<")) return [readPattern(scanner), []];
    const term = readPattern(scanner);
    scanner.expect(",", "`,` and a mutable entity");
    return [term, this.mentions(">", "mutable")];
  }

  private mentions(close: string, ...kinds: Entity["kind"][]): Mention[] {
    const { scanner } = this;
    const mentions: Mention[] = [];
    do {
      const { token } = scanner;
      const entity = this.entity(kinds);
      if (mentions.some((earlier) => earlier.entity === entity)) {
        refuse(token, `\`${entity.name}\` is mentioned twice`);
      }
      mentions.push({ entity, pattern: readPattern(scanner) });
    } while (scanner.accept(","));
    scanner.expect(close);
    return mentions;
  }

  private entity(kinds: readonly Entity["kind"][]): Entity {
    if (this.scanner.token.kind !== "name") this.scanner.fail("the name of an entity");
    const token = this.scanner.next();
    const entity = this.entities.get(token.text);
    if (entity === undefined) {
      const declaration = `${kinds[0]} ${token.text}${onArrow(kinds[0]!) ? "" : " = …"}`;
      return refuse(token, `unknown entity \`${token.text}\``, {
        hint:
          didYouMean(token.text, this.entities.keys()) ?? `declare it first: \`${declaration}\``,
      });
    }
    if (kinds.includes(entity.kind)) return entity;
    const place = {
      inherited: `${entity.name} X |- A -> B`,
      mutable: `<A, ${entity.name} X> -> <B, ${entity.name} Y>`,
      signal: `A -{${entity.name} X}-> B`,
      output: `A -{${entity.name} [X]}-> B`,
    }[entity.kind];
    return refuse(token, `the ${entity.kind} entity \`${entity.name}\` cannot stand here`, {
      hint: `write \`${place}\``,
    });
  }
}
