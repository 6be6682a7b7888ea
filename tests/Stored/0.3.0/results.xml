<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>BacklogPS.HedgingResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>BacklogPS.HedgingResult</ToString>
    <Props>
      <S N="Name">Base</S>
      <Db N="LowDemand">0.3</Db>
      <Db N="HighDemand">1.5</Db>
      <Db N="LowToHighRate">0.05</Db>
      <Db N="HighToLowRate">0.05</Db>
      <Db N="Capacity">0.6</Db>
      <Db N="UnitProfit">3</Db>
      <Db N="HoldingCost">0.1</Db>
      <Db N="BacklogCost">0</Db>
      <Db N="LostSalePenalty">0</Db>
      <S N="Defection">Sigmoid Median=5 Epsilon=0.01 Steps=50</S>
      <Nil N="Demand" />
      <Nil N="FailureRate" />
      <Nil N="RepairRate" />
      <Nil N="TimeUnit" />
      <Db N="HedgingPoint">2.2200231491835845</Db>
      <Db N="Profit">1.5779976850816417</Db>
      <Db N="Throughput">0.5436331584420107</Db>
      <Db N="ServiceLevel">0.6040368427133451</Db>
      <Db N="FillRate">0.29301579180006493</Db>
      <Db N="DemandFillRate">0.1327140372467217</Db>
      <Db N="AverageInventory">0.5290179024439033</Db>
      <Db N="AverageBacklog">2.8658862630724697</Db>
      <Db N="AverageLeadTime">5.271728220710021</Db>
      <Db N="LostSalesRate">0.3563668415579894</Db>
      <Db N="LowerBound">-5.407834659648965</Db>
      <Db N="ProbabilityAtHedgingPoint">0.18788947185996463</Db>
      <Db N="ProbabilityAtLowerBound">0.25457954909812686</Db>
      <Db N="MeanStockoutDuration">58.80444749714608</Db>
      <Db N="HighDemandThreshold">12.8609949651373</Db>
      <Db N="MeanDemand">0.9</Db>
      <S N="CapacityRegime">Overloaded</S>
      <Nil N="Thresholds" />
      <Nil N="MinimumFillRate" />
      <Nil N="MinimumDemandFillRate" />
      <Nil N="MinimumServiceLevel" />
      <Nil N="MaximumHedgingPoint" />
      <Nil N="ProfitTolerance" />
      <B N="SingleLevel">false</B>
    </Props>
  </Obj>
  <Obj RefId="1">
    <TNRef RefId="0" />
    <ToString>BacklogPS.HedgingResult</ToString>
    <Props>
      <S N="Name">Größe, "three"</S>
      <Nil N="LowDemand" />
      <Nil N="HighDemand" />
      <Nil N="LowToHighRate" />
      <Nil N="HighToLowRate" />
      <Db N="Capacity">1.25</Db>
      <Db N="UnitProfit">3</Db>
      <Db N="HoldingCost">0.1</Db>
      <Db N="BacklogCost">0</Db>
      <Db N="LostSalePenalty">0</Db>
      <S N="Defection">Table Threshold=0|2|4 Fraction=0.1|0.45|1 Unit=LeadTime</S>
      <S N="Demand">Rate=0.3|0.8|1.6 TransitionRate=0|0.06|0.01/0.05|0|0.08/0.03|0.07|0</S>
      <Db N="FailureRate">0.05</Db>
      <Db N="RepairRate">0.2</Db>
      <S N="TimeUnit">day</S>
      <Db N="HedgingPoint">2.4721477348991496</Db>
      <Db N="Profit">2.0383288377865467</Db>
      <Db N="Throughput">0.6959312782959391</Db>
      <Db N="ServiceLevel">0.8107157913251424</Db>
      <Db N="FillRate">0.5461917364105421</Db>
      <Db N="DemandFillRate">0.40559122397402136</Db>
      <Db N="AverageInventory">0.4946499710127066</Db>
      <Db N="AverageBacklog">0.8644736677452141</Db>
      <Db N="AverageLeadTime">1.2421825181675534</Db>
      <Db N="LostSalesRate">0.1624845632882194</Db>
      <Db N="LowerBound">-4</Db>
      <Db N="ProbabilityAtHedgingPoint">0.08918921614869015</Db>
      <Db N="ProbabilityAtLowerBound">0.05406616719816797</Db>
      <Db N="MeanStockoutDuration">13.99057291813617</Db>
      <Nil N="HighDemandThreshold" />
      <Db N="MeanDemand">0.8584158415841584</Db>
      <S N="CapacityRegime">Sufficient</S>
      <S N="Thresholds">0|2.4721477348991496|5.435559872709561</S>
      <Nil N="MinimumFillRate" />
      <Nil N="MinimumDemandFillRate" />
      <Nil N="MinimumServiceLevel" />
      <Nil N="MaximumHedgingPoint" />
      <Nil N="ProfitTolerance" />
      <B N="SingleLevel">false</B>
    </Props>
  </Obj>
  <Obj RefId="2">
    <TNRef RefId="0" />
    <ToString>BacklogPS.HedgingResult</ToString>
    <Props>
      <S N="Name">Single</S>
      <Nil N="LowDemand" />
      <Nil N="HighDemand" />
      <Nil N="LowToHighRate" />
      <Nil N="HighToLowRate" />
      <Db N="Capacity">1.25</Db>
      <Db N="UnitProfit">3</Db>
      <Db N="HoldingCost">0.1</Db>
      <Db N="BacklogCost">0</Db>
      <Db N="LostSalePenalty">0</Db>
      <S N="Defection">Table Threshold=0|2|4 Fraction=0.1|0.45|1 Unit=LeadTime</S>
      <S N="Demand">Rate=0.3|0.8|1.6 TransitionRate=0|0.06|0.01/0.05|0|0.08/0.03|0.07|0</S>
      <Db N="FailureRate">0.05</Db>
      <Db N="RepairRate">0.2</Db>
      <S N="TimeUnit">day</S>
      <Db N="HedgingPoint">4.445589320133141</Db>
      <Db N="Profit">1.9570832842069934</Db>
      <Db N="Throughput">0.7332384445254906</Db>
      <Db N="ServiceLevel">0.854176273322659</Db>
      <Db N="FillRate">0.7000000000000111</Db>
      <Db N="DemandFillRate">0.5697981687067118</Db>
      <Db N="AverageInventory">2.4263204936947824</Db>
      <Db N="AverageBacklog">0.6253100450936439</Db>
      <Db N="AverageLeadTime">0.8528058638527993</Db>
      <Db N="LostSalesRate">0.12517739705866804</Db>
      <Db N="LowerBound">-4</Db>
      <Db N="ProbabilityAtHedgingPoint">0.34967238265520517</Db>
      <Db N="ProbabilityAtLowerBound">0.04256513046161043</Db>
      <Db N="MeanStockoutDuration">17.08115404398221</Db>
      <Nil N="HighDemandThreshold" />
      <Db N="MeanDemand">0.8584158415841584</Db>
      <S N="CapacityRegime">Sufficient</S>
      <S N="Thresholds">4.445589320133141|4.445589320133141|4.445589320133141</S>
      <Db N="MinimumFillRate">0.7</Db>
      <Nil N="MinimumDemandFillRate" />
      <Nil N="MinimumServiceLevel" />
      <Nil N="MaximumHedgingPoint" />
      <Nil N="ProfitTolerance" />
      <B N="SingleLevel">true</B>
    </Props>
  </Obj>
  <Obj RefId="3">
    <TNRef RefId="0" />
    <ToString>BacklogPS.HedgingResult</ToString>
    <Props>
      <S N="Name">Targets</S>
      <Db N="LowDemand">0.3</Db>
      <Db N="HighDemand">1.5</Db>
      <Db N="LowToHighRate">0.05</Db>
      <Db N="HighToLowRate">0.05</Db>
      <Db N="Capacity">1.1</Db>
      <Db N="UnitProfit">3</Db>
      <Db N="HoldingCost">0.1</Db>
      <Db N="BacklogCost">0.02</Db>
      <Db N="LostSalePenalty">0.5</Db>
      <S N="Defection">ShortestQueue Utilization=0.8 OrderSize=1</S>
      <Nil N="Demand" />
      <Nil N="FailureRate" />
      <Nil N="RepairRate" />
      <Nil N="TimeUnit" />
      <Db N="HedgingPoint">4.9623666617401465</Db>
      <Db N="Profit">2.057581675903765</Db>
      <Db N="Throughput">0.7949108669090632</Db>
      <Db N="ServiceLevel">0.8832342965656258</Db>
      <Db N="FillRate">0.6864446664463062</Db>
      <Db N="DemandFillRate">0.5000000000000001</Db>
      <Db N="AverageInventory">2.6884887132261754</Db>
      <Db N="AverageBacklog">0.2878743477669424</Db>
      <Db N="AverageLeadTime">0.3621467006562823</Db>
      <Db N="LostSalesRate">0.10508913309093681</Db>
      <Db N="LowerBound">-1</Db>
      <Db N="ProbabilityAtHedgingPoint">0.3813614163636711</Db>
      <Db N="ProbabilityAtLowerBound">0.2627228327273421</Db>
      <Db N="MeanStockoutDuration">22.423477487460968</Db>
      <Nil N="HighDemandThreshold" />
      <Db N="MeanDemand">0.9</Db>
      <S N="CapacityRegime">Sufficient</S>
      <Nil N="Thresholds" />
      <Nil N="MinimumFillRate" />
      <Db N="MinimumDemandFillRate">0.5</Db>
      <Db N="MinimumServiceLevel">0.8</Db>
      <Db N="MaximumHedgingPoint">40</Db>
      <Db N="ProfitTolerance">0.01</Db>
      <B N="SingleLevel">false</B>
    </Props>
  </Obj>
</Objs>