type Forms = { [Category in Intl.LDMLPluralRule]?: string } & { other: string }

/** Returns a function that picks the form of a phrase for a count, by the plural rules of a language. */
export function pluralsOf(language: string) {
  const rules = new Intl.PluralRules(language)
  return (count: number, forms: Forms) => forms[rules.select(count)] ?? forms.other
}
