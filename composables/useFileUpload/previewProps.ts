import { toElement } from '../../src/dom/toElement.js'
import { writeAttributes } from '../../src/dom/write.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { FunctionRef, Props } from '../../src/types.js'

const previews = new WeakMap<HTMLElement, { file: File; url: string }>()

/** Gives an element the URL of a file, or none, and frees the URL that it had. */
function show(element: HTMLElement, file: File | undefined) {
  const before = previews.get(element)
  if (before?.file === file) return
  if (before) URL.revokeObjectURL(before.url)
  if (!file) return void previews.delete(element)
  const url = URL.createObjectURL(file)
  previews.set(element, { file, url })
  writeAttributes(element, { src: url })
}

/** The ref makes the URL, so that it lasts exactly as long as the element, and a server makes none. */
export function previewProps(file: File, external: Props, tag = 'img') {
  let rendered: HTMLElement | undefined
  const ref: FunctionRef = (target) => {
    const element = toElement(target)
    if (rendered && rendered !== element) show(rendered, undefined)
    if (element) show(element, file)
    rendered = element
  }
  // The file's name is beside the picture. A picture that is dragged to the dropzone would be added again.
  return mergeInto({ ref, draggable: false, alt: tag === 'img' ? '' : undefined }, external)
}
