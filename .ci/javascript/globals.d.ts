// Each report embeds ECharts ahead of its own scripts.
declare const echarts: any;
