// Which modules share a file of the CommonJS build. A start pays as much for one more file as for 10 KB more in one.
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { isBuiltIn } from "./sources.mjs";

const LIB = join(import.meta.dirname, "../lib");

/**
 * By what needs them. `help/` stands for the modules of that folder that no other file names. None goes in the file
 * of a public entry point, since a test may put a mock in its place.
 */
const FILES = {
  // A good line, also with plugins that have nothing to do.
  "chunks/core": `
    common/{awaitable,builtins,casing,class,earlier-metadata,errors,issue,shared} common/files/resolve-path
    decorators/{around,decorate,decorators,lazy,metadata}
    instance/inspect instance/to-argv/index
    model/{build,field,infer-type,members,names,shape,subcommands,tree} model/rules/plain
    parse/{draft,pipeline,state,words} parse/scan/{options,positionals,recognise,scan,suspects}
    parse/resolve/{inherit,resolve} parse/layers/env parse/check/{check,validate} parse/plugins/{context,hooks}
    parse/hydrate/{hydrate,provenance}
    runtime/{functions,io,issues-of,outcome,parser,registry,start} runtime/process/program
    values/{choice,collections,items,numbers,occurrence,paths,scalars,t} values/streams/index`,
  "chunks/run": "runtime/run/{context,execute,run,wrappers}",
  "chunks/layers": "common/same-value common/files/read parse/layers/ values/raw",
  "chunks/checks": "model/conditions parse/check/",
  "chunks/grammar": "model/grammar/ model/rules/grammar parse/branches/",

  // Making the plugins of argclass/config, and then reading a good JSON file.
  "chunks/config-plugins": `
    config/{config-commands,config-file} config/files/places config/inspect/show-config
    config/response/response-files config/syntax/{ini,json}`,
  "chunks/reading": `
    seam/instance/sources
    config/{document,format,keys,limits} config/files/{encoding,formats,locations,project,search,text-file}
    config/read/{file,layer,load,masks,match,raw,sections} config/save/home config/syntax/{json-read,json-tokens}`,

  // Help, an error and a Tab.
  "chunks/wording": "common/{escape,messages,refusal} runtime/process/output values/numerals",
  "chunks/usage": `
    common/text/{width,wrap} help/{page,usage,usage-lines} model/{order,synopsis,terms} runtime/explain runtime/process/page`,
  "chunks/diagnostics": `
    common/suggest help/{echo,report} model/secrets parse/diagnostics/ parse/scan/joined parse/secrets/masker`,
  "chunks/help": "common/text/prose help/",
  "chunks/tab": `
    completion/{commands,offer,offers,options,paths,protocol,request,values} completion/shells/
    seam/line/{cursor,exclusions,option-words,slots,trial}`,

  // All that Node's module hooks need for a file that is compiled already. Requiring more would call them again.
  "register-hooks": "../package register/cache transform/source/files",
};

const expand = (pattern) => {
  const [, folder, names] = /^(.*)\{(.*)\}$/.exec(pattern) ?? [pattern, "", pattern];
  return names.split(",").map((name) => folder + name);
};

const LISTED = new Map(
  Object.entries(FILES).flatMap(([file, patterns]) =>
    patterns
      .trim()
      .split(/\s+/)
      .flatMap(expand)
      .map((module) => [module, file]),
  ),
);

/** A module that has moved would drop out of its file in silence, and slow a start. */
export function checkListed() {
  const lost = [...LISTED.keys()].filter(
    (module) => !["", ".ts", ".json"].some((end) => existsSync(join(LIB, module + end))),
  );
  if (lost.length) throw new Error(`scripts/files.mjs lists what is not in lib/: ${lost.join(", ")}`);
}

/** `lib/help/usage.ts` is `help/usage`. */
export const moduleAt = (path) =>
  relative(LIB, path)
    .replaceAll("\\", "/")
    .replace(/\.\w+$/, "");

/** The file of a module that is no entry point. One that is not listed goes with the others of its folder. */
export function fileFor(path) {
  if (isBuiltIn(path)) return "chunks/core";
  const module = moduleAt(path);
  const folder = dirname(module);
  return LISTED.get(module) ?? LISTED.get(`${folder}/`) ?? `chunks/${folder.replace(/\W+/g, "-")}`;
}
