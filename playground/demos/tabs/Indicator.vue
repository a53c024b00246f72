<script setup lang="ts">
import { Tabs } from 'plinth-vue'
import '../theme.css'
import '../tabs.css'
</script>

<template>
  <Tabs.Root class="tabs" default-value="about">
    <Tabs.List class="tab-list" aria-label="Marble">
      <Tabs.Tab class="tab" value="about">About</Tabs.Tab>
      <Tabs.Tab class="tab" value="sizes">Sizes</Tabs.Tab>
      <Tabs.Tab class="tab" value="stock" disabled>Stock</Tabs.Tab>
      <Tabs.Tab class="tab" value="delivery">Delivery</Tabs.Tab>
      <Tabs.Indicator class="tab-line" />
    </Tabs.List>
    <Tabs.Panel class="tab-panel" value="about">
      White marble with a fine grey vein, honed on one face.
    </Tabs.Panel>
    <Tabs.Panel class="tab-panel" value="sizes">
      Slabs are 20 or 30 mm thick, and up to three metres long.
    </Tabs.Panel>
    <Tabs.Panel class="tab-panel" value="stock">None is left.</Tabs.Panel>
    <Tabs.Panel class="tab-panel" value="delivery">
      It comes on a pallet, ten working days after you order.
    </Tabs.Panel>
  </Tabs.Root>
</template>
