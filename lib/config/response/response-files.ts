import type { Plugin } from "../../plugin";
import defer * as files from "./expand";

/** A plugin that replaces the word `@file` by the words in that file. */
export function responseFiles(): Plugin {
  return {
    name: "responseFiles",
    expand: (word, context) => (word.text.startsWith("@") ? files.expandWord(word, context) : undefined),
  };
}
