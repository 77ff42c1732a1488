import type { Dashboard } from './node_modules/@grafana/schema/dist/types/raw/dashboard/x/dashboard_types.gen';
import type * as barchart from './node_modules/@grafana/schema/dist/types/raw/composable/barchart/panelcfg/x/BarChartPanelCfg_types.gen';
import type * as stat from './node_modules/@grafana/schema/dist/types/raw/composable/stat/panelcfg/x/StatPanelCfg_types.gen';
import type * as table from './node_modules/@grafana/schema/dist/types/raw/composable/table/panelcfg/x/TablePanelCfg_types.gen';
import type * as timeseries from './node_modules/@grafana/schema/dist/types/raw/composable/timeseries/panelcfg/x/TimeSeriesPanelCfg_types.gen';

/** A dashboard leaves each panel's options open, so they are listed beside it by panel type. */
export interface Published {
  dashboard: Dashboard;
  barchart?: { options: barchart.Options; custom?: barchart.FieldConfig }[];
  stat?: { options: stat.Options }[];
  table?: { options: table.Options; custom?: table.FieldConfig }[];
  timeseries?: { options: timeseries.Options; custom?: timeseries.FieldConfig }[];
}
