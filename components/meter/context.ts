import { METER } from '../../composables/useMeter/useMeter.js'
import { injectOwner } from '../../src/reactivity/context.js'

export const meterOf = (part: string) => injectOwner(METER, part, 'MeterRoot')
