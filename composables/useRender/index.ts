export { useRender } from './useRender.js'
export type {
  UseRenderState,
  UseRenderRenderProp,
  StateAttributesMapping,
  UseRenderElementProps,
  UseRenderComponentProps,
  UseRenderParameters,
  UseRenderReturnValue,
} from './useRender.types.js'
