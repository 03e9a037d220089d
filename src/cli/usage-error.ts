/** A fault in the command line or the machine, whose message is all that the user needs. */
export class UsageError extends Error {}
