/** What is true of the user's files if the command stops now. The command keeps it current, and `main` prints it. */
export const advice = { ifStopped: "" };
