import type { InjectionKey } from 'vue'
import { findAbove } from '../reactivity/context.js'
import type { Config } from './Config.js'

export const CONFIG: InjectionKey<Config> = Symbol()

/**
 * The settings of the nearest provider or of the plugin, if there are any. Widgets import only this function, so an
 * app without settings bundles none of their code.
 */
export const findConfig = () => findAbove(CONFIG)
