import { h, type VNodeChild } from 'vue'
import type { Content } from '../manual.types'
import CodeBlock from './CodeBlock.vue'
import DemoCard from './DemoCard.vue'
import type { Demo } from './demos'
import Scroller from './Scroller.vue'
import TextLink from './TextLink.vue'

const images = import.meta.glob<string>('../../docs/*.png', { eager: true, import: 'default' })

export function renderContent(content: Content[], demos: Map<string, Demo>): VNodeChild[] {
  const inside = ({ children }: { children: Content[] }) => renderContent(children, demos)

  return content.map((node) => {
    if (typeof node === 'string') return node
    switch (node.kind) {
      case 'element':
        return h(node.tag, node.attributes, inside(node))
      case 'heading':
        return h(`h${node.level}`, { id: node.id, tabindex: -1 }, [
          node.level > 1 ? h(TextLink, { to: { hash: `#${node.id}` } }, () => inside(node)) : inside(node),
        ])
      case 'link':
        return h(TextLink, { to: node.to }, () => inside(node))
      case 'image':
        return h('img', { src: images[`../../docs/${node.file}`], alt: node.alt })
      case 'table':
        return h(
          Scroller,
          { class: ['prose-table', { 'prose-reference': node.isReference }], label: 'Table' },
          () => h('table', inside(node)),
        )
      case 'code':
        return h(CodeBlock, { code: node.code })
      case 'demo':
        return h(DemoCard, { path: node.path, title: node.title, demo: demos.get(node.path)! }, () =>
          inside(node),
        )
    }
  })
}
