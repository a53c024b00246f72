<script setup lang="ts">
import * as Tabs from 'plinth-vue/tabs'
import '../theme.css'
import '../tabs.css'
</script>

<template>
  <div class="demo-stage">
    <Tabs.Root class="demo-tabs" default-value="about">
      <Tabs.List class="demo-tab-list" aria-label="Marble">
        <Tabs.Tab class="demo-tab" value="about">About</Tabs.Tab>
        <Tabs.Tab class="demo-tab" value="sizes">Sizes</Tabs.Tab>
        <Tabs.Tab class="demo-tab" value="stock" disabled>Stock</Tabs.Tab>
        <Tabs.Tab class="demo-tab" value="delivery">Delivery</Tabs.Tab>
        <Tabs.Indicator class="demo-tab-line" />
      </Tabs.List>
      <Tabs.Panel class="demo-tab-panel" value="about">
        White marble with a fine grey vein, honed on one face.
      </Tabs.Panel>
      <Tabs.Panel class="demo-tab-panel" value="sizes">
        Slabs are 20 or 30 mm thick, and up to three metres long.
      </Tabs.Panel>
      <Tabs.Panel class="demo-tab-panel" value="stock">
        None is left.
      </Tabs.Panel>
      <Tabs.Panel class="demo-tab-panel" value="delivery">
        It comes on a pallet, ten working days after you order.
      </Tabs.Panel>
    </Tabs.Root>
  </div>
</template>
