import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface TypeCost {
  readonly instantiations: number;
  readonly checkSeconds: number;
}

export interface Checker {
  /** The script of a `tsc`. */
  readonly tsc: string;
  /** The folder from which the program's imports resolve. */
  readonly home: string;
  readonly compilerOptions?: object;
}

/** Checks one program, which must have no error, and gives what that cost. */
export function typeCost(source: string, { tsc, home, compilerOptions }: Checker): TypeCost {
  mkdirSync(join(home, "dist"), { recursive: true });
  const folder = mkdtempSync(join(home, "dist", "types-"));
  try {
    const options = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: "nodenext",
      target: "es2022",
      types: [],
    };
    const config = { compilerOptions: { ...options, ...compilerOptions }, files: ["program.ts"] };
    writeFileSync(join(folder, "program.ts"), source);
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
    const args = ["--max-old-space-size=4096", tsc, "-p", folder, "--extendedDiagnostics"];
    const report = execFileSync(process.execPath, args, { encoding: "utf8" });
    const figure = (label: string): number =>
      Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(report)?.[1]);
    return { instantiations: figure("Instantiations"), checkSeconds: figure("Check time") };
  } catch (error) {
    const printed = error instanceof Error && "stdout" in error ? `${error.stdout}` : "";
    throw new Error(`The workload does not compile:\n${printed.slice(0, 2000)}`, {
      cause: error,
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
