<template>
  <p data-from="app">DialogRoot</p>
</template>
