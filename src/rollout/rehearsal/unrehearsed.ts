/** The rehearsal on one host proves nothing. The message says why, and what would mend that. */
export class Unrehearsed extends Error {}
