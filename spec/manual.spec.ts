// Every code block of the manual compiles, and every transcript is replayed, against the built package.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import { errorsOf, programOf } from "./support/compiler";
import { ROOT } from "./support/files";
import { blocksOf, PAGES, readPage, stepsOf } from "./support/markdown";
import { projectWith } from "./support/programs";

const fileNameOf = ({ file, language, line }) =>
  file ?? (/^[jt]s$/.test(language) ? `line-${line}.${language}` : undefined);

/** One folder for each page, holding its blocks. Each named script is also a command on the PATH. */
function layOut() {
  const files = PAGES.flatMap((page) =>
    blocksOf(page).flatMap((block) =>
      fileNameOf(block) ? [[join(basename(page, ".md"), fileNameOf(block)), block.code]] : [],
    ),
  );
  const project = projectWith(Object.fromEntries(files));
  symlinkSync(join(ROOT, "node_modules", "zod"), join(project, "node_modules", "zod"));
  return {
    project,
    scripts: files.map(([path]) => join(project, path)).filter((path) => /\.[jt]s$/.test(path)),
  };
}

function compile(scripts, options) {
  const program = programOf(scripts, options);
  program.emit();
  return errorsOf(program);
}

function installCommands(project, page) {
  const name = basename(page, ".md");
  const bin = join(project, "bin", name);
  mkdirSync(bin, { recursive: true });
  mkdirSync(join(project, name), { recursive: true });
  const scripts = blocksOf(page).flatMap(({ file }) =>
    /\.[jt]s$/.test(file ?? "") ? [file.slice(0, -3)] : [],
  );
  const commands = [
    ["argclass", join(ROOT, "dist", "cli.mjs")],
    ...scripts.map((script) => [basename(script), join(project, name, "dist", `${script}.js`)]),
  ];
  for (const [command, script] of commands) {
    writeFileSync(join(bin, command), `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`, {
      mode: 0o755,
    });
  }
  return bin;
}

describe("the manual", () => {
  let project, scripts, standardErrors;

  before(() => {
    ({ project, scripts } = layOut());
    const outDir = join(project, "compiled");
    standardErrors = compile(scripts, { rootDir: project, outDir });
    for (const name of PAGES.map((page) => basename(page, ".md"))) {
      if (existsSync(join(outDir, name))) symlinkSync(join(outDir, name), join(project, name, "dist"));
    }
  });

  it("compiles with standard decorators", () => {
    expect(scripts).not.to.be.empty;
    expect(standardErrors).to.deep.equal([]);
  });

  it("compiles with legacy decorators", () => {
    expect(compile(scripts, { experimentalDecorators: true, noEmit: true })).to.deep.equal([]);
  });

  it("has a picture of what the README's example prints now", () => {
    const { stdout } = spawnSync(process.execPath, [join(ROOT, "scripts", "picture.mjs")], {
      encoding: "utf8",
    });
    expect(stdout).to.contain("--prot").and.equal(readPage("docs/terminal.svg"));
  });

  for (const page of PAGES) {
    it(`${page} links only to files that exist`, () => {
      const prose = readPage(page)
        .replace(/^(`{3,}).*?^\1$/gms, "")
        .replace(/`[^`\n]*`/g, "");
      const links = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => link);
      expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).to.deep.equal([]);
    });

    for (const { code, line } of blocksOf(page).filter(({ language }) => language === "console")) {
      it(`${page}:${line} replays as shown`, () => {
        const home = join(project, basename(page, ".md"));
        const env = {
          PATH: installCommands(project, page) + delimiter + process.env.PATH,
          HOME: home,
          LANG: "C.UTF-8",
        };
        for (const { command, output } of stepsOf(code)) {
          const { stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], {
            cwd: home,
            env,
            encoding: "utf8",
          });
          expect(stdout.replaceAll(home, "/home/you").trimEnd(), command).to.equal(output.trimEnd());
        }
      });
    }
  }
});
