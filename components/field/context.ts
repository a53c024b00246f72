import { provide } from 'vue'
import { FIELD_SCOPE, type FieldScope } from '../../composables/useField/FieldScope.js'
import { FIELD } from '../../src/form/surroundings.js'
import { injectOwner } from '../../src/reactivity/context.js'

export const fieldOf = (part: string) => injectOwner(FIELD_SCOPE, part, 'FieldRoot')

export function provideField(scope: FieldScope) {
  provide(FIELD_SCOPE, scope)
  provide(FIELD, (isMember) => scope.link(isMember))
  return scope
}
