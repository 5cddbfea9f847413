import type { Plugin } from "../../plugin";
import { expandWord } from "./expand";

/** A plugin that replaces the word `@file` by the words in that file. */
export function responseFiles(): Plugin {
  return {
    name: "responseFiles",
    expand: (word, context) => (word.text.startsWith("@") ? expandWord(word, context) : undefined),
  };
}
