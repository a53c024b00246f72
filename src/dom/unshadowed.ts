const FROM_PROTOTYPE: ProxyHandler<object> = {
  get(form, name) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(form), name, form)
    return typeof member === 'function' ? member.bind(form) : member
  },
  set: (form, name, value) => Reflect.set(Object.getPrototypeOf(form), name, value, form),
}

/** `instanceof` fails across iframes, and a control may be named `localName`. */
const isForm = (node: unknown): node is HTMLFormElement =>
  (node as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag] === 'HTMLFormElement'

/**
 * Gives access to the real members of a node that may be a `<form>`: `unshadowed(node).children`. A form's controls
 * hide its members by name, so with `<input name="children">` in it, `form.children` is that input.
 * For a form the result is a proxy: use its members, but do not compare it, keep it or pass it to the DOM.
 */
export const unshadowed = <Target extends EventTarget | null | undefined>(node: Target) =>
  (isForm(node) ? new Proxy(node, FROM_PROTOTYPE) : node) as Target
