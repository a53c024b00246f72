/** The value of an attribute that is either present or absent. */
export const flag = (present: unknown) => (present ? '' : undefined)
