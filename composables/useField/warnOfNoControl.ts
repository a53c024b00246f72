import { nextTick } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import type { Mounting } from '../../src/reactivity/Mounting.js'
import { useComponentNode } from '../../src/vue/useComponentNode.js'
import { warn } from '../../src/warn.js'
import type { FieldOptions } from './useField.types.js'

const CONTROLS = [
  'input,select,textarea,[contenteditable]',
  ...['checkbox', 'combobox', 'listbox', 'radio', 'slider', 'spinbutton', 'switch', 'textbox'].map(
    (role) => `[role=${role}]`,
  ),
].join()

interface Field {
  readonly options: FieldOptions
  /** Whether a control has ever joined the field. It may have left again, for example through `v-if`. */
  readonly hasHadControl: boolean
  readonly labelling: { readonly mounting: Mounting }
}

/** Returns a function that warns, once, if a field has something to validate or submit but has no control. */
export function createNoControlWarning(field: Field) {
  let hasWarned = false
  return () => {
    const { name, validate } = field.options
    if (hasWarned || field.hasHadControl || !(name || validate)) return
    hasWarned = true
    warn(
      `<FieldRoot${name ? ` name="${name}"` : ''}> has no control, so it is neither validated nor in the form's values. ` +
        "Put one of Plinth's controls in it, or call useFieldControl() in the component of your own control.",
    )
  }
}

/** A field's control may mount later, so this warns at once only if the field's element holds an unconnected control. */
export function warnOfForeignControl(field: Field & { warnOfNoControl?(): void }) {
  const getNode = useComponentNode()
  const check = () => toElement(getNode())?.querySelector(CONTROLS) && field.warnOfNoControl?.()
  if (!field.labelling.mounting.isOnServer) field.labelling.mounting.after(() => void nextTick(check))
}
