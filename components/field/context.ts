import { provide } from 'vue'
import { FIELD_SCOPE, type FieldScope } from '../../composables/useField/FieldScope.js'
import { FIELD } from '../../src/form/surroundings.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const fieldOf = () => injectOwner(FIELD_SCOPE, partName(), 'FieldRoot')

export function provideField(scope: FieldScope) {
  provide(FIELD_SCOPE, scope)
  provide(FIELD, (isMember) => scope.link(isMember))
  return scope
}
