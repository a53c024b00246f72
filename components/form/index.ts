export { Form, type FormProps } from './Form.js'
