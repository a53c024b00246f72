import * as compiler from 'vue/compiler-sfc'
import { servePage } from '../browser/harness/serve.js'

export default (project) => servePage(project, import.meta.dirname, { compiler })
