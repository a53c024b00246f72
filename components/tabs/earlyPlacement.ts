import { h, type VNode } from 'vue'
import { appendTo } from '../../src/vue/vnodes.js'

/** Vue escapes a script's text on a server, so this has no quotes, ampersands or angle brackets. */
const SCRIPT = [
  '{const mark=document.currentScript.parentElement,list=mark.closest(`[role=tablist]`)',
  'const tab=list?.querySelector(`[role=tab][data-active]`)',
  'if(tab?.offsetWidth){const outer=list.getBoundingClientRect(),{x,y,width,height}=tab.getBoundingClientRect()',
  'const left=x-outer.x-list.clientLeft+list.scrollLeft,top=y-outer.y-list.clientTop+list.scrollTop',
  'const box={left,top,width,height,right:list.clientWidth-left-width,bottom:list.clientHeight-top-height}',
  'for(const name in box)mark.style.setProperty(`--active-tab-`+name,box[name]+`px`)',
  'mark.hidden=false;mark.style.display=``}}',
].join(';')

/**
 * Adds a script to a server-rendered indicator. The script positions the indicator while the browser parses the page.
 */
export const withEarlyPlacement = (indicator: VNode, nonce?: string) =>
  appendTo(indicator, () => h('script', { nonce }, SCRIPT))
