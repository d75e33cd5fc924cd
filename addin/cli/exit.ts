export const EXIT = { badInput: 1, wrongCall: 2, fault: 70 } as const;

/** The command line is wrong, whatever the files hold. Bad files throw an `InputError`. */
export class WrongCall extends Error {}
