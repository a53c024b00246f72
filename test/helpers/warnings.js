/** What has been logged in this test. Any that is left when it ends fails it. */
export const warnings = []

export const takeWarnings = () => warnings.splice(0)
