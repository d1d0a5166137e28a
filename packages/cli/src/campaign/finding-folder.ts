// Keeps `--out` in step with a campaign's findings, so that they survive however it ends.
import { createHash } from "node:crypto";
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { extensions, type Finding } from "@concord/harness";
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
    const saved = findings.map((finding) => ({ ...finding, file: this.write(finding) }));
    for (const file of this.failed ? [] : this.created) {
      if (saved.some((finding) => finding.file === file)) continue;
      rmSync(file, { force: true });
      this.created.delete(file);
    }
    return saved;
  }

  /** The name depends on the text, so campaigns that share a folder overwrite nothing. */
  private write({ index, source, language }: Finding): string | undefined {
    const digest = createHash("sha256").update(source).digest("hex").slice(0, 6);
    const file = join(this.folder, `${this.seed}-${index}-${digest}.${extensions[language][0]}`);
    try {
      if (existsSync(file)) return file;
      writeFileSync(`${file}.part`, `${source.trimEnd()}\n`);
      renameSync(`${file}.part`, file);
      this.created.add(file);
      return file;
    } catch (error) {
      if (!this.failed) complain(`${file}: cannot save this finding (${codeOf(error)})`);
      this.failed = true;
      return undefined;
    }
  }
}

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);
