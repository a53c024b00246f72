import { useRender } from 'plinth-vue'
import { defineComponent, toRef } from 'vue'

export const BodyText = defineComponent(
  (props: { render?: useRender.RenderProp<object> }) =>
    useRender({
      defaultTagName: 'p',
      render: toRef(props, 'render'),
      props: { style: 'margin: 0' },
    }),
  { props: ['render'] },
)
