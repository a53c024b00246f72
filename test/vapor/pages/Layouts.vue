<script setup vapor>
import { useAccordion, useNavigationMenu, useScrollArea, useTabs, useToolbar } from 'plinth-vue'

const [tabs, faq, bar, area, site] = [
  useTabs(),
  useAccordion(),
  useToolbar(),
  useScrollArea(),
  useNavigationMenu(),
]
const { hasOverflowY } = area
const { mounted } = site
</script>

<template>
  <div :ref="tabs.rootRef" v-bind="tabs.getRootProps()">
    <div v-bind="tabs.getListProps()">
      <button v-for="value in ['One', 'Two']" :key="value" v-bind="tabs.getTabProps({ value })">
        {{ value }}
      </button>
    </div>
    <p v-for="value in ['One', 'Two']" :key="value" v-bind="tabs.getPanelProps({ value })">
      Panel {{ value }}
    </p>
  </div>

  <div :ref="faq.rootRef" v-bind="faq.getRootProps()">
    <button v-bind="faq.getTriggerProps({ value: 1 })">Question</button>
    <p v-if="faq.isMounted(1)" v-bind="faq.getPanelProps({ value: 1 })">Answer</p>
  </div>

  <div :ref="bar.rootRef" v-bind="bar.getRootProps()">
    <button v-for="value in ['Cut', 'Copy']" :key="value" v-bind="bar.getButtonProps({ value })">
      {{ value }}
    </button>
  </div>

  <div :ref="area.rootRef" v-bind="area.getRootProps()">
    <div v-bind="area.getViewportProps({ style: { height: '100px' } })"><div style="height: 400px" /></div>
    <div v-if="hasOverflowY" v-bind="area.getScrollbarProps({ style: { width: '10px' } })">
      <div v-bind="area.getThumbProps({ id: 'thumb' })" />
    </div>
  </div>

  <nav :ref="site.rootRef" v-bind="site.getRootProps()">
    <div v-bind="site.getListProps()"><button v-bind="site.getTriggerProps({ value: 1 })">Docs</button></div>
    <div v-if="mounted" v-bind="site.getPositionerProps()">
      <div v-bind="site.getPopupProps()">
        <div v-bind="site.getContentProps({ value: 1 })">
          <a v-bind="site.getLinkProps({ href: '#' })">Guide</a>
        </div>
      </div>
    </div>
  </nav>
</template>
