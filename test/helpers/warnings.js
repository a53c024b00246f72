/** The warnings and errors of the current test. The test fails if any are left here when it ends. */
export const warnings = []

export const takeWarnings = () => warnings.splice(0)
