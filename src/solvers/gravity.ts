/** m/s². The default of every dimensional solver. */
export const GRAVITY = 9.81;
