import { useId } from 'vue'
import { isInComponent } from '../vue/instance.js'
import { createId } from './ensureId.js'

/** Creates an id. Inside a component, the id is the same on the server and in the browser. */
export const useUniqueId = () => (isInComponent() && useId()) || createId()
