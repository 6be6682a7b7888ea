namespace BacklogPS.Model;

/// <summary>The quotes that a curve was fitted to.</summary>
internal sealed record DefectionFit(int Quotes, int Lost, double BaselineLoss);
