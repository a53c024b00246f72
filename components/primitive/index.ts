export { Primitive, type PrimitiveProps } from './Primitive.js'
