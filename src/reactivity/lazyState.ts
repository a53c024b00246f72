type Readers<Source> = Record<string, (source: Source) => unknown>

type Values<Fields extends Readers<never>> = { readonly [Key in keyof Fields]: ReturnType<Fields[Key]> }

/** State whose every field is worked out when it is read, so that a reader depends on that field alone. */
export function lazyState<Source, Fields extends Readers<Source>>(source: Source, fields: Fields) {
  // A literal with getters would do the same, at many times the cost to create.
  return new Proxy(fields, {
    get: (_, key: string) => (Object.hasOwn(fields, key) ? fields[key]!(source) : fields[key]),
  }) as Values<Fields>
}
