import { servePage } from '../browser/harness/serve.js'

export default (project) => servePage(project, import.meta.dirname)
