import { useId } from 'vue'
import { isInComponent } from '../vue/instance.js'
import { createId } from './ensureId.js'

/** An id that the server and the browser agree on, where there is a component to derive it from. */
export const useUniqueId = () => (isInComponent() && useId()) || createId()
