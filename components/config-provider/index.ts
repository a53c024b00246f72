export { ConfigProvider, type ConfigProviderProps } from './ConfigProvider.js'
