<script setup lang="ts">
import * as Collapsible from 'plinth-vue/collapsible'
import '../theme.css'
import '../disclosure.css'
</script>

<template>
  <div class="demo-stage">
    <Collapsible.Root class="demo-folds">
      <Collapsible.Trigger class="demo-fold-trigger">
        Add an inscription
      </Collapsible.Trigger>
      <!-- The panel is kept mounted, so the typed text is not lost when the panel closes. -->
      <Collapsible.Panel class="demo-fold-panel" keep-mounted>
        <label class="demo-entry">
          Words to carve
          <input class="demo-input" />
        </label>
      </Collapsible.Panel>
    </Collapsible.Root>
  </div>
</template>
