// Keeps `--out` in step with a campaign's findings, so that they survive however it ends.
import { createHash } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { extensions } from "@concord/harness";
import type { Finding } from "@concord/harness/search";
import { BadInput } from "../bad-input.ts";
import { complain } from "../terminal.ts";

export class FindingFolder {
  /** Only these are ever removed, when a smaller finding takes their place. */
  private readonly created = new Set<string>();
  private failed = false;

  constructor(
    private readonly folder: string,
    private readonly seed: number,
  ) {
    try {
      mkdirSync(folder, { recursive: true });
      accessSync(folder, constants.W_OK);
    } catch (error) {
      throw new BadInput(`cannot save findings here (${codeOf(error)})`, folder);
    }
  }

  /** The findings, each with its `file`. A full disk does not stop the campaign or its report. */
  save(findings: readonly Finding[]): Finding[] {
    const superseded = new Set(this.created);
    const saved = findings.map((finding) => {
      const files = [...this.filesOf(finding)];
      for (const [file] of files) superseded.delete(file);
      const written = files.every(([file, text]) => this.write(file, text));
      return { ...finding, file: written ? files[0]![0] : undefined };
    });
    for (const file of this.failed ? [] : superseded) {
      rmSync(file, { force: true });
      this.created.delete(file);
    }
    return saved;
  }

  /** A name depends on the text, so campaigns that share a folder overwrite nothing. */
  private *filesOf({ index, source, language, external }: Finding): Generator<[string, string]> {
    const hash = createHash("sha256").update(source + (external?.program ?? ""));
    const stem = join(this.folder, `${this.seed}-${index}-${hash.digest("hex").slice(0, 6)}`);
    yield [`${stem}.${extensions[language][0]}`, `${source.trimEnd()}\n`];
    if (!external) return;
    yield [`${stem}-standalone.${external.extension}`, external.program];
    yield [`${stem}-standalone.out`, external.expected];
  }

  private write(file: string, text: string): boolean {
    try {
      if (existsSync(file)) return true;
      writeFileSync(`${file}.part`, text);
      renameSync(`${file}.part`, file);
      this.created.add(file);
      return true;
    } catch (error) {
      if (!this.failed) complain(`${file}: cannot save this finding (${codeOf(error)})`);
      this.failed = true;
      return false;
    }
  }
}

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);
