/** Users store the scripts, so a request of this version must work for ever. */
export const VERSION = "1";

export const REQUEST = "--argclass-complete=";

/** The first line of an answer. Scripts skip whatever the program prints before it. */
export const HEADER = `argclass-complete ${VERSION}`;
