import vue from '@vitejs/plugin-vue'
import { PlinthResolver } from 'plinth-vue/resolver'
import components from 'unplugin-vue-components/vite'

export default { plugins: [vue(), components({ resolvers: [PlinthResolver()] })] }
