/** The functions' help in Spanish, by its English text. A shared text stands under the first function that uses it. */
export const help: Readonly<Record<string, string>> = {
  // Families
  Data: "Datos",
  "Volatility and dependence": "Volatilidad y dependencia",
  "Value at risk": "Valor en riesgo",
  "Where the risk comes from": "De dónde viene el riesgo",
  "Building portfolios": "Construcción de carteras",
  Liquidity: "Liquidez",
  "Thinly traded markets": "Mercados de baja presencia",
  Backtests: "Backtests",

  // Options of every function
  "Only the first value of the row with this label, or else the column with it. ROW|COLUMN is one cell.":
    "Solo el primer valor de esta fila o, si no es una fila, esta columna. FILA|COLUMNA es una celda.",
  "With false, the table without its header row and label column.":
    "Con false, la tabla sin la fila de encabezado ni la columna de etiquetas.",
  "Only these series, by name or by number.": "Solo estas series, por nombre o por número.",
  "The first date to use.": "La primera fecha que se usa.",
  "The last date to use.": "La última fecha que se usa.",
  "Only the last rows.": "Solo las últimas filas.",
  "The seed of anything random.": "La semilla de todo lo aleatorio.",
  "Whether the first column is dates.": "Si la primera columna es de fechas.",
  "Whether the day comes before the month in dates written as text.":
    "Si el día va antes del mes en las fechas escritas como texto.",
  "The decimal mark of numbers stored as text.": "El separador decimal de los números almacenados como texto.",
  "The order of the rows where there are no dates.": "El orden de las filas cuando no hay fechas.",
  "With false, data that look like prices, a matrix or a header are accepted.":
    "Con false, se aceptan datos que parecen precios, una matriz o un encabezado.",
  "Rows in a year. Unless given, it comes from the dates, or is 252.":
    "Filas por año. Si se omite, se deduce de las fechas, o es 252.",
  "What to do with rows that lack a return.": "Qué hacer con las filas a las que les falta un retorno.",
  "The unit of the returns.": "La unidad de los retornos.",
  "What to do with a covariance that is not positive semidefinite.":
    "Qué hacer con una covarianza que no es semidefinida positiva.",

  // RISK.RETURNS
  "Turns prices into returns, oldest first.": "Convierte precios en retornos, del más antiguo al más reciente.",
  "The same table with one row fewer. A return that cannot be taken is empty.":
    "La misma tabla con una fila menos. Un retorno que no se puede calcular queda vacío.",
  "Prices, one series a column, with or without a header and dates.":
    "Precios, una serie por columna, con o sin encabezado y fechas.",
  'Text such as "name=value; name=value", or a two-column range.':
    'Un texto como "nombre=valor; nombre=valor", o un rango de dos columnas.',
  "Logarithmic or simple returns.": "Retornos logarítmicos o simples.",
  "After a day without a price: no return, the move since the last price, that move over √rows, or that move with 0 in the gap.":
    "Tras un día sin precio: ningún retorno, la variación desde el último precio, esa variación dividida por √filas, o esa variación con 0 en el vacío.",
  "Uses the last price of each week or month.": "Usa el último precio de cada semana o mes.",

  // RISK.ALIGN
  "Joins dated tables on all of their dates.": "Une tablas con fechas, conservando todas sus fechas.",
  "Date, then every series. A date that a table lacks is empty.":
    "Date y luego cada serie. Si a una tabla le falta una fecha, sus celdas quedan vacías.",
  "A table with dates. Of a quote table, the closing price is taken.":
    "Una tabla con fechas. De una tabla de cotizaciones se toma el precio de cierre.",
  "More tables. A last argument of one text is the options.":
    "Más tablas. Si el último argumento es un solo texto, son las opciones.",
  "Names for all the series, in order.": "Los nombres de todas las series, en orden.",

  // RISK.STATS
  "Describes each series and tests it for normality and autocorrelation.":
    "Describe cada serie y prueba su normalidad y su autocorrelación.",
  "A column per series, with its moments and the Jarque-Bera, Kolmogorov-Smirnov and Ljung-Box tests.":
    "Una columna por serie, con sus momentos y las pruebas de Jarque-Bera, Kolmogorov-Smirnov y Ljung-Box.",
  "Returns, one series a column, with or without a header and dates.":
    "Retornos, una serie por columna, con o sin encabezado y fechas.",
  "Lags of the Ljung-Box tests.": "Rezagos de las pruebas de Ljung-Box.",

  // RISK.CHECK
  "Shows how a range is read, and what in it looks suspicious.":
    "Muestra cómo se lee un rango y qué parece sospechoso en él.",
  "Kind, Series, Rows, First date, Last date and Missing, then a Note for each finding.":
    "Kind, Series, Rows, First date, Last date y Missing, y luego una fila Note por hallazgo.",
  "Prices, returns, a covariance or a correlation matrix.":
    "Precios, retornos, o una matriz de covarianza o de correlación.",
  "What the range is, in place of a guess.": "Qué contiene el rango, en lugar de deducirlo.",

  // RISK.TOTAL.RETURN
  "The return of a holding, with its income and what that income earned.":
    "El retorno de una inversión, con sus ingresos y lo que estos rindieron.",
  "A number.": "Un número.",
  "The value at the start.": "El valor inicial.",
  "The value at the end.": "El valor final.",
  "Coupons or dividends received; 0 unless given.": "Cupones o dividendos recibidos; 0 si se omite.",
  "The return earned on that income; 0 unless given.": "El retorno obtenido sobre esos ingresos; 0 si se omite.",

  // RISK.VOL
  "Next period's volatility.": "La volatilidad del próximo período.",
  "A number. For several series, Asset and Volatility.": "Un número. Con varias series, Asset y Volatility.",
  "sample (the default), ewma, garch, gjr or egarch.": "sample (predeterminado), ewma, garch, gjr o egarch.",
  "Scales the volatility to a year.": "Anualiza la volatilidad.",
  "With path, each period's volatility as it was forecast the period before.":
    "Con path, la volatilidad de cada período según el pronóstico del período anterior.",
  "The decay of the exponential weights.": "El decaimiento de las ponderaciones exponenciales.",
  "The variance recursion.": "La recursión de la varianza.",
  "Lags of shocks.": "Rezagos de los shocks.",
  "Lags of variances.": "Rezagos de las varianzas.",
  "The distribution of the shocks; normal unless given.": "La distribución de los shocks; normal si se omite.",
  "The expected return.": "El retorno esperado.",
  "Keeps the persistence below 1.": "Mantiene la persistencia por debajo de 1.",
  "Holds this parameter fixed.": "Mantiene fijo este parámetro.",

  // RISK.GARCH
  "Fits a GARCH, GJR or EGARCH model by maximum likelihood.":
    "Ajusta un modelo GARCH, GJR o EGARCH por máxima verosimilitud.",
  "The parameters with their standard errors, then persistence, next volatility, the fit and Converged. For several series, a column of values each.":
    "Los parámetros con sus errores estándar, y luego la persistencia, la próxima volatilidad, el ajuste y Converged. Con varias series, una columna de valores por serie.",
  "With path, each period's volatility and standardised residual.":
    "Con path, la volatilidad y el residuo estandarizado de cada período.",

  // RISK.GARCH.FORECAST
  "Forecasts the mean and the volatility with a GARCH model.":
    "Pronostica la media y la volatilidad con un modelo GARCH.",
  "Step, Mean, Volatility and Cumulative volatility.": "Step, Mean, Volatility y Cumulative volatility.",
  "The periods ahead.": "Los períodos que se pronostican.",

  // RISK.IMPLIED.VOL
  "The annual volatility at which Black-Scholes gives an option's price.":
    "La volatilidad anual con la que Black-Scholes da el precio de una opción.",
  "The option's price.": "El precio de la opción.",
  "call or put.": "call o put.",
  "The price of the underlying.": "El precio del subyacente.",
  "The strike price.": "El precio de ejercicio.",
  "The years to expiry.": "Los años al vencimiento.",
  "The annual interest rate, as a fraction; 0 unless given.": "La tasa de interés anual, como fracción; 0 si se omite.",
  "The annual dividend yield; 0 unless given.": "El rendimiento anual por dividendos; 0 si se omite.",

  // RISK.ARIMA
  "Forecasts a series of returns or levels with an ARIMA model.":
    "Pronostica una serie de retornos o niveles con un modelo ARIMA.",
  "Step, Forecast, Std. error, Lower and Upper.": "Step, Forecast, Std. error, Lower y Upper.",
  "One series of returns or levels.": "Una serie de retornos o niveles.",
  "The periods ahead; 1 unless given.": "Los períodos que se pronostican; 1 si se omite.",
  "The order as p|d|q. Unless given, or with auto, it is chosen by BIC.":
    "El orden, como p|d|q. Si se omite, o con auto, se elige por BIC.",
  "The level of the interval.": "El nivel del intervalo.",
  "With parameters, the fitted model and its order.": "Con parameters, el modelo ajustado y su orden.",

  // RISK.COV
  "Next period's covariance matrix.": "La matriz de covarianza del próximo período.",
  "A square matrix, with labels if the returns have a header.":
    "Una matriz cuadrada, con etiquetas si los retornos tienen encabezado.",
  "Returns, one series a column, or their covariance matrix.":
    "Retornos, una serie por columna, o su matriz de covarianza.",
  "sample (the default), ewma, shrink, garch, flexm or glfm.":
    "sample (predeterminado), ewma, shrink, garch, flexm o glfm.",
  "The latent factors of the glfm model.": "Los factores latentes del modelo glfm.",

  // RISK.CORR
  "Next period's correlation matrix.": "La matriz de correlación del próximo período.",
  "Rounds the correlations to this step, such as 0.25.":
    "Redondea las correlaciones a múltiplos de este valor, como 0.25.",

  // RISK.COV.BUILD
  "A covariance matrix from volatilities and correlations, stressed if you like.":
    "Una matriz de covarianza a partir de volatilidades y correlaciones, estresada si lo desea.",
  "A square matrix, just as given: it is not checked for being possible until it is used.":
    "Una matriz cuadrada, tal como se indicó: su validez no se comprueba hasta que se usa.",
  "One volatility for each asset, laid out like positions.": "Una volatilidad por activo, con el formato de positions.",
  "A correlation matrix, or one number for every pair.":
    "Una matriz de correlación, o un solo número para todos los pares.",
  "Multiplies the volatilities.": "Multiplica las volatilidades.",

  // RISK.COV.REPAIR
  "The nearest valid covariance or correlation matrix with the same diagonal.":
    "La matriz válida de covarianza o correlación más cercana con la misma diagonal.",
  "A square matrix. A valid one comes back as it was.": "Una matriz cuadrada. Si ya era válida, se devuelve igual.",
  "A covariance or correlation matrix.": "Una matriz de covarianza o de correlación.",

  // RISK.BETA
  "Each asset's beta on the market, or on several factors.":
    "El beta de cada activo respecto del mercado, o de varios factores.",
  "Asset, Beta, Alpha, R2, Residual volatility and Observations. With several factors, a column for each replaces Beta.":
    "Asset, Beta, Alpha, R2, Residual volatility y Observations. Con varios factores, una columna por factor reemplaza a Beta.",
  "The returns of the market, or of several factors.": "Los retornos del mercado, o de varios factores.",
  "ols (the default), or for the latest beta kalman, flexm or glfm.":
    "ols (predeterminado) o, para el beta más reciente, kalman, flexm o glfm.",
  "With path, the beta of each period.": "Con path, el beta de cada período.",

  // RISK.VAR
  "Value at risk: the loss that is exceeded only with probability 1 − confidence.":
    "Valor en riesgo: la pérdida que solo se supera con probabilidad 1 − confianza.",
  "A number, positive for a loss. For several series without positions, a table with one for each.":
    "Un número, positivo si es pérdida. Con varias series y sin posiciones, una tabla con uno por serie.",
  "The confidence level: 0.99 or 99.": "El nivel de confianza: 0.99 o 99.",
  "Money or weights: numbers in the order of the series, or names beside numbers.":
    "Montos o ponderaciones: números en el orden de las series, o nombres junto a números.",
  "normal (the default), t, cornish-fisher, historical, ewma, garch, filtered, evt, hill, montecarlo, glfm or flexm.":
    "normal (predeterminado), t, cornish-fisher, historical, ewma, garch, filtered, evt, hill, montecarlo, glfm o flexm.",
  "Whether the mean return counts. Only historical, evt and hill include it unless told.":
    "Si se considera el retorno medio. Si se omite, solo lo incluyen historical, evt y hill.",
  "The degrees of freedom of a Student t.": "Los grados de libertad de una t de Student.",
  "How a quantile of scenarios is taken.": "Cómo se calcula el cuantil de los escenarios.",
  "The largest losses that a tail is fitted to: a share, or a count.":
    "Las mayores pérdidas a las que se ajusta la cola: una proporción o una cantidad.",
  "Simulated paths.": "Trayectorias simuladas.",
  "Takes a position's profit as position × (exp(return) − 1).":
    "Calcula la ganancia de una posición como posición × (exp(retorno) − 1).",
  "With montecarlo, a column of this many independent estimates.":
    "Con montecarlo, una columna con esta cantidad de estimaciones independientes.",

  // RISK.CVAR
  "Expected shortfall (CVaR): the mean loss beyond the value at risk.":
    "Expected shortfall (CVaR): la pérdida media más allá del valor en riesgo.",

  // RISK.VAR.NORMAL
  "Value at risk of a normal return, from its volatility.":
    "Valor en riesgo de un retorno normal, a partir de su volatilidad.",
  "A number, positive for a loss.": "Un número, positivo si es pérdida.",
  "The volatility of one period.": "La volatilidad de un período.",
  "The position's value; 1 unless given.": "El valor de la posición; 1 si se omite.",
  "The mean return of one period; 0 unless given.": "El retorno medio de un período; 0 si se omite.",

  // RISK.CVAR.NORMAL
  "Expected shortfall of a normal return, from its volatility.":
    "Expected shortfall (CVaR) de un retorno normal, a partir de su volatilidad.",

  // RISK.VAR.INTERVAL
  "A confidence interval for a normal VaR, from the size of its sample.":
    "Un intervalo de confianza para un VaR normal, según el tamaño de su muestra.",
  "Lower, VaR and Upper.": "Lower, VaR y Upper.",
  "The VaR, positive for a loss.": "El VaR, positivo si es pérdida.",
  "How many returns it was estimated from.": "La cantidad de retornos con que se estimó.",
  "The level of the interval; 0.95 unless given.": "El nivel del intervalo; 0.95 si se omite.",

  // RISK.COMPARE
  "VaR and CVaR by every method, side by side.": "Compara el VaR y el CVaR de todos los métodos.",
  "Method, VaR, CVaR and Note. A method that has no answer says why in Note.":
    "Method, VaR, CVaR y Note. Si un método no da resultado, Note explica por qué.",
  "The methods to compare; the first ten unless given.": "Los métodos que se comparan; los primeros diez si se omite.",

  // RISK.TAIL
  "How heavy the tail of the losses is.": "Qué tan pesada es la cola de las pérdidas.",
  "Threshold, Exceedances, Hill index, GPD shape, GPD scale and t degrees of freedom, in a column per series.":
    "Threshold, Exceedances, Hill index, GPD shape, GPD scale y t degrees of freedom, en una columna por serie.",
  "With hill, the index for each count M. With moments, the running mean and variance.":
    "Con hill, el índice para cada cantidad M. Con moments, la media y la varianza acumuladas.",

  // RISK.PNL
  "What today's positions would have made in each past period.":
    "Lo que habrían ganado o perdido las posiciones de hoy en cada período pasado.",
  "Date and Result. A row that lacks a held return is empty.":
    "Date y Result. Una fila queda vacía si le falta el retorno de un activo en cartera.",

  // RISK.SIMULATE
  "Simulated returns with the covariance of the data.": "Retornos simulados con la covarianza de los datos.",
  "A row for each path, and a column for each series.": "Una fila por trayectoria y una columna por serie.",
  "How many paths; 1,000 unless given.": "Cuántas trayectorias; 1000 si se omite.",
  "The distribution; normal unless given. A t has 5 degrees of freedom unless df says otherwise.":
    "La distribución; normal si se omite. Una t tiene 5 grados de libertad, salvo que df indique otros.",

  // RISK.OPTION.PNL
  "The profit of one European option under each return, fully revalued.":
    "La ganancia de una opción europea con cada retorno, con revaluación completa.",
  "A series in money, in the shape of the returns, for RISK.VAR.":
    "Una serie en dinero, con la forma de los retornos, para RISK.VAR.",
  "The option's annual volatility, as a fraction.": "La volatilidad anual de la opción, como fracción.",
  "The trading days that pass.": "Los días hábiles que transcurren.",
  "The annual dividend yield.": "El rendimiento anual por dividendos.",

  // RISK.STRESS
  "The loss under scenarios of your own, or in the worst stretches of history.":
    "La pérdida en sus propios escenarios, o en los peores tramos de la historia.",
  "Scenario and Loss. A stretch of history is labelled by its last date.":
    "Scenario y Loss. Cada tramo histórico se identifica por su última fecha.",
  "A named row of returns for each scenario, under asset names. A Probability column adds a row Expected.":
    "Una fila de retornos con nombre por escenario, bajo los nombres de los activos. Una columna Probability agrega la fila Expected.",
  "What an asset without a shock does: its expected move given the others, or nothing.":
    "Qué hace un activo sin shock: su movimiento esperado dados los demás, o nada.",
  "How many stretches of history.": "Cuántos tramos históricos.",
  "The rows in a stretch.": "Las filas de cada tramo.",

  // RISK.MVAR
  "Marginal VaR: how much the VaR grows per unit of money added to each asset.":
    "VaR marginal: cuánto aumenta el VaR por unidad de dinero agregada a cada activo.",
  "Asset and Marginal.": "Asset y Marginal.",
  "The risk measure.": "La medida de riesgo.",

  // RISK.CONTRIB
  "Splits the VaR among the positions, and finds each one's best hedge.":
    "Reparte el VaR entre las posiciones y encuentra la mejor cobertura de cada una.",
  "Asset, Position, Standalone, Marginal, Component, Share, Incremental, Best hedge and Hedge reduction, then a row Total.":
    "Asset, Position, Standalone, Marginal, Component, Share, Incremental, Best hedge y Hedge reduction, y luego la fila Total.",

  // RISK.WHATIF
  "The VaR before and after a trade.": "El VaR antes y después de una operación.",
  "Before, After, Change, and the Estimated change from the marginals.":
    "Before, After, Change y Estimated change, el cambio estimado con los marginales.",
  "The amounts bought, or sold if negative, laid out like positions.":
    "Los montos comprados, o vendidos si son negativos, con el formato de positions.",

  // RISK.PROFILE
  "The trade risk profile: the VaR as one position moves.":
    "El perfil de riesgo de una operación: el VaR al variar una posición.",
  "Position and VaR.": "Position y VaR.",
  "The asset, by name or by number.": "El activo, por nombre o por número.",
  "The lowest position.": "La posición mínima.",
  "The highest position.": "La posición máxima.",
  "How many positions.": "Cuántas posiciones.",

  // RISK.TRIANGLE
  "One position's VaR, the rest's and the portfolio's, as the sides of a triangle.":
    "El VaR de una posición, el del resto y el de la cartera, como lados de un triángulo.",
  "Position VaR, Rest VaR, Portfolio VaR, Correlation and Angle, in degrees.":
    "Position VaR, Rest VaR, Portfolio VaR, Correlation y Angle, en grados.",

  // RISK.FACTOR.VAR
  "The VaR that comes through risk factors, by asset, by factor or by both.":
    "El VaR que proviene de los factores de riesgo, por activo, por factor o por ambos.",
  "Asset, Position, Marginal, Component and Share, then a row Total.":
    "Asset, Position, Marginal, Component y Share, y luego la fila Total.",
  "The factors' returns, or their covariance matrix.": "Los retornos de los factores, o su matriz de covarianza.",
  "Assets down and factors across, or the table of RISK.BETA.":
    "Activos en las filas y factores en las columnas, o la tabla de RISK.BETA.",
  "With factor, a row per factor. With both, the components of assets × factors.":
    "Con factor, una fila por factor. Con both, los componentes de activos × factores.",
  "Adds the residual risk, from the table of RISK.BETA.": "Agrega el riesgo residual, tomado de la tabla de RISK.BETA.",
  "The method, as in RISK.VAR.": "El método, como en RISK.VAR.",

  // RISK.FRONTIER
  "The efficient frontier: the least risk for each return, with its weights.":
    "La frontera eficiente: el menor riesgo para cada retorno, con sus ponderaciones.",
  "Point, Return, Volatility, Sharpe and a weight per asset, from least risk to most return.":
    "Point, Return, Volatility, Sharpe y una ponderación por activo, del menor riesgo al mayor retorno.",
  "Each asset's expected return of one period; its sample mean unless given.":
    "El retorno esperado de cada activo en un período; su media muestral si se omite.",
  'Rules such as "each <= 40%; Ara >= Cifra", or a table with Asset, Min and Max.':
    'Reglas como "each <= 40%; Ara >= Cifra", o una tabla con Asset, Min y Max.',
  "How many portfolios; 20 unless given.": "Cuántas carteras; 20 si se omite.",
  "What is minimised. With cvar, CVaR stands in for Volatility.":
    "Qué se minimiza. Con cvar, CVaR reemplaza a Volatility.",
  "The risk-free return of one period.": "El retorno libre de riesgo de un período.",
  "The confidence of CVaR.": "La confianza del CVaR.",
  "The estimate of the covariance, as in RISK.COV.": "El estimador de la covarianza, como en RISK.COV.",

  // RISK.OPTIMIZE
  "The best portfolio for an objective, under your rules.":
    "La mejor cartera para un objetivo, según las reglas que usted fije.",
  "Asset and Weight.": "Asset y Weight.",
  "min-variance, max-sharpe, target-return, target-volatility, min-cvar, risk-parity or target-tracking.":
    "min-variance, max-sharpe, target-return, target-volatility, min-cvar, risk-parity o target-tracking.",
  "The return, volatility or tracking error to aim at, for one period.":
    "La meta de retorno, volatilidad o tracking error, para un período.",
  "The benchmark's weights, laid out like positions.": "Las ponderaciones del benchmark, con el formato de positions.",
  "With summary, the portfolio's return and risk.": "Con summary, el retorno y el riesgo de la cartera.",

  // RISK.TRACKING
  "How far a portfolio strays from its benchmark, and what it earns for it.":
    "Cuánto se aparta una cartera de su benchmark, y cuánto gana por ello.",
  "Tracking error, Active return and Information ratio, for one period and for a year.":
    "Tracking error, Active return e Information ratio, para un período y para un año.",
  "The portfolio's weights, laid out like positions.": "Las ponderaciones de la cartera, con el formato de positions.",

  // RISK.BOND.RETURN
  "A bond's total return if its yield moves.": "El retorno total de un bono si cambia su tasa.",
  "A number, or a range in the shape of the changes.": "Un número, o un rango con la forma de los cambios.",
  "The annual yield, as a fraction.": "La tasa de rendimiento anual, como fracción.",
  "The modified duration, in years.": "La duración modificada, en años.",
  "The change in the yield, as a fraction, or a range of them.":
    "El cambio de la tasa, como fracción, o un rango de cambios.",
  "The years held; 1 unless given.": "Los años de tenencia; 1 si se omite.",
  "The convexity; 0 unless given.": "La convexidad; 0 si se omite.",

  // RISK.BOND.VAR
  "A bond's VaR, from its duration and the volatility of its yield.":
    "El VaR de un bono, a partir de su duración y de la volatilidad de su tasa.",
  "The volatility of the yield's change in one period: 0.001 is 10 basis points.":
    "La volatilidad del cambio de la tasa en un período: 0.001 equivale a 10 puntos básicos.",
  "The bond's market value.": "El valor de mercado del bono.",

  // RISK.SPREAD
  "Relative spreads from highs and lows, or from asks and bids.":
    "Spreads relativos a partir de máximos y mínimos, o de precios ask y bid.",
  "A table of spreads in the shape of the highs.": "Una tabla de spreads con la forma de los máximos.",
  "Highs or asks, one series a column, or a quote table.":
    "Máximos o precios ask, una serie por columna, o una tabla de cotizaciones.",
  "Lows or bids, laid out in the same way, or the same quote table.":
    "Mínimos o precios bid, con el mismo formato, o la misma tabla de cotizaciones.",
  "(high − low) / midpoint, or the estimate from two days' ranges.":
    "(máximo − mínimo) / punto medio, o la estimación con los rangos de dos días.",

  // RISK.LVAR
  "Liquidity-adjusted VaR: market risk plus the cost of getting out.":
    "VaR ajustado por liquidez: el riesgo de mercado más el costo de salida.",
  "A number. For several series without positions, a table with one for each, in the unit of the returns.":
    "Un número. Con varias series y sin posiciones, una tabla con uno por serie, en la unidad de los retornos.",
  "Relative spreads: a table like RISK.SPREAD's, one number, or one number per asset.":
    "Spreads relativos: una tabla como la de RISK.SPREAD, un solo número o un número por activo.",
  "bangia (the default), sum, adjusted or unwind. The last two need traded.":
    "bangia (predeterminado), sum, adjusted o unwind. Los dos últimos requieren traded.",
  "Money traded a day, one series a column. A blank or 0 is a day without a trade.":
    "Monto negociado por día, una serie por columna. Una celda vacía o 0 es un día sin transacciones.",
  "With parts, the two terms and their inputs. With assets, each position alone.":
    "Con parts, los dos términos y sus insumos. Con assets, cada posición por separado.",
  "The fat-tail factor θ, in place of the one from the kurtosis.":
    "El factor de colas pesadas θ, en lugar del que resulta de la curtosis.",
  "The multiple of the spread's volatility; the normal quantile unless given.":
    "El múltiplo de la volatilidad del spread; el cuantil normal si se omite.",
  "The share of a day's usual trading that can be sold in a day.":
    "La proporción del monto diario habitual que se puede vender en un día.",
  "The factor on presence in θ′.": "El factor que se aplica a la presencia en θ′.",

  // RISK.LVAR.PARAM
  "Liquidity-adjusted VaR from a volatility and a spread.":
    "VaR ajustado por liquidez, a partir de una volatilidad y un spread.",
  "The volatility of one period, as a fraction.": "La volatilidad de un período, como fracción.",
  "The mean relative spread, as a fraction.": "El spread relativo medio, como fracción.",
  "The volatility of that spread.": "La volatilidad de ese spread.",
  "The fat-tail factor θ; 1 unless given.": "El factor de colas pesadas θ; 1 si se omite.",

  // RISK.LVAR.THETA
  "The fat-tail factor θ of liquidity-adjusted VaR, or θ′ with a stock's trading.":
    "El factor de colas pesadas θ del VaR ajustado por liquidez, o θ′ según cuánto se negocia una acción.",
  "The kurtosis, which is 3 for a normal: Excel's KURT + 3.":
    "La curtosis, que es 3 en una normal: CURTOSIS de Excel + 3.",
  "The most traded stock's average over this one's; 1 unless given.":
    "El monto promedio de la acción más negociada dividido por el de esta; 1 si se omite.",
  "The share of days with a trade; 1 unless given.": "La proporción de días con transacciones; 1 si se omite.",

  // RISK.LVAR.BACKTEST
  "Tests VaR and LVaR against later losses that include the cost of selling.":
    "Contrasta el VaR y el LVaR con pérdidas posteriores que incluyen el costo de vender.",
  "The rows of RISK.BACKTEST, in the columns VaR and LVaR.": "Las filas de RISK.BACKTEST, en las columnas VaR y LVaR.",
  "The returns that fix VaR and LVaR: a count, or a share.":
    "Los retornos con que se fijan el VaR y el LVaR: una cantidad o una proporción.",
  "How much of each day's spread is added to its loss.": "Qué parte del spread de cada día se suma a su pérdida.",
  "The level of the test behind the verdict.": "El nivel de la prueba en que se basa el veredicto.",

  // RISK.LIQUIDITY
  "How often and how much each asset trades, and how long a position takes to sell.":
    "Con qué frecuencia y por cuánto se negocia cada activo, y cuánto toma vender una posición.",
  "Asset, Presence, Average traded, Ratio, Rank, Bucket and Days to unwind.":
    "Asset, Presence, Average traded, Ratio, Rank, Bucket y Days to unwind.",
  "Groups of equal size by rank; 1 is the most traded.":
    "Grupos de igual tamaño según el ranking; el 1 es el más negociado.",

  // RISK.GLFM
  "Fits the GARCH latent factor model to returns with gaps.":
    "Ajusta el modelo GARCH de factores latentes a retornos con datos faltantes.",
  "Asset, its loadings, Specific variance, R2 and Observations. A series with under 30 returns has empty cells.":
    "Asset, sus cargas, Specific variance, R2 y Observations. Una serie con menos de 30 retornos queda con celdas vacías.",
  "How many factors, from 1 to 3; 1 unless given.": "Cuántos factores, de 1 a 3; 1 si se omite.",
  "The loadings, the factors' dynamics, their history, the standard errors, or the fit.":
    "Las cargas, la dinámica de los factores, su historia, los errores estándar o el ajuste.",

  // RISK.FILL
  "Estimates a price for each day without a trade.": "Estima un precio para cada día sin transacciones.",
  "The same table. Traded prices stay, and so do the blanks before a stock's first trade.":
    "La misma tabla. Se conservan los precios negociados y las celdas vacías previas a la primera transacción de cada acción.",
  "blend (the default), last, capm, capm-flexm, glfm or peers.":
    "blend (predeterminado), last, capm, capm-flexm, glfm o peers.",
  "An index's prices. The CAPM methods need them.": "Los precios de un índice. Los métodos CAPM los requieren.",
  "With flags, 1 for an estimate and 0 for a traded price.":
    "Con flags, 1 para una estimación y 0 para un precio negociado.",

  // RISK.FILL.SCORE
  "How well each way of filling prices predicts trades that it has not seen.":
    "Qué tan bien predice cada método de completar precios las transacciones que no ha visto.",
  "Method, MAE, RMSE and Assets. The errors are fractions of the price.":
    "Method, MAE, RMSE y Assets. Los errores son fracciones del precio.",
  "The rows to fit on: a share, or a count.": "Las filas de entrenamiento: una proporción o una cantidad.",
  "The methods to score; all that the arguments allow unless given.":
    "Los métodos que se evalúan; si se omite, todos los que permitan los argumentos.",
  "Scores the rows after the training, or the training rows.":
    "Evalúa las filas posteriores al entrenamiento, o las de entrenamiento.",
  "Splits the scores into groups, which a first column names.":
    "Desglosa los resultados por este criterio, y lo agrega como primera columna.",

  // RISK.ROLLING
  "Each past period's VaR and CVaR, forecast from the periods before it alone.":
    "El VaR y el CVaR de cada período pasado, pronosticados solo con los períodos anteriores.",
  "Date, Result, VaR, CVaR and Exception, for RISK.BACKTEST.":
    "Date, Result, VaR, CVaR y Exception, para RISK.BACKTEST.",
  "The rows behind each forecast; 250 unless given.": "Las filas en que se basa cada pronóstico; 250 si se omite.",
  "A fitted method is fitted anew every so many rows.":
    "Cada cuántas filas se vuelve a ajustar un método que requiere ajuste.",
  "With asset, each series' own backtest in a row.": "Con asset, el backtest de cada serie en una fila.",

  // RISK.BACKTEST
  "Tests whether a VaR was exceeded as often as it promised, and at random.":
    "Prueba si un VaR se superó con la frecuencia prevista, y al azar.",
  "The exceptions; the tests of Kupiec, Christoffersen and Haas; the traffic light; Z2 for CVaR; and a Verdict.":
    "Las excepciones; las pruebas de Kupiec, Christoffersen y Haas; el semáforo; Z2 para el CVaR; y el veredicto en Verdict.",
  "The table of RISK.ROLLING, or one series of profits.":
    "La tabla de RISK.ROLLING, o una serie de ganancias y pérdidas.",
  "Beside profits: each period's VaR, or one number.":
    "Con una serie de ganancias y pérdidas: el VaR de cada período, o un solo número.",
  "Each period's CVaR, or one number.": "El CVaR de cada período, o un solo número.",
  "With exceptions, a row for each one.": "Con exceptions, una fila por excepción.",

  // RISK.KUPIEC
  "Tests whether a count of VaR exceptions fits the confidence level.":
    "Prueba si una cantidad de excepciones del VaR concuerda con el nivel de confianza.",
  "Statistic, p, Verdict at 95%, Lowest accepted, Highest accepted and Traffic light.":
    "Statistic, p, Verdict al 95%, las cantidades mínima y máxima aceptadas (Lowest accepted y Highest accepted) y Traffic light.",
  "Periods whose loss exceeded the VaR.": "Períodos cuya pérdida superó el VaR.",
  "Periods tested.": "Períodos evaluados.",
};
