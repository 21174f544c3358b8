namespace Kilter.Drawing;

/// <summary>A point, a direction or a size, in pixels with y growing downwards.</summary>
internal readonly record struct Vec(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public Vec Unit => Length < 1e-9 ? new(1, 0) : this * (1 / Length);

    /// <summary>A quarter turn to the left, as seen on the page.</summary>
    public Vec Left => new(Y, -X);

    public static Vec operator +(Vec a, Vec b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec operator -(Vec a, Vec b) => new(a.X - b.X, a.Y - b.Y);

    public static Vec operator *(Vec a, double factor) => new(a.X * factor, a.Y * factor);

    public static Vec AtAngle(double radians) => new(Math.Cos(radians), Math.Sin(radians));

    public static Vec Max(Vec a, Vec b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    /// <summary>Whether the segments ab and cd cross at a point inside both.</summary>
    public static bool Cross(Vec a, Vec b, Vec c, Vec d) => Side(a, b, c) * Side(a, b, d) < 0 && Side(c, d, a) * Side(c, d, b) < 0;

    public override string ToString() => $"{Markup.Pixels(X)} {Markup.Pixels(Y)}";

    private static double Side(Vec a, Vec b, Vec point) => ((b.X - a.X) * (point.Y - a.Y)) - ((b.Y - a.Y) * (point.X - a.X));
}

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Vec Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public Vec Size => new(Width, Height);

    public static Box Around(Vec centre, Vec size) => new(centre.X - (size.X / 2), centre.Y - (size.Y / 2), centre.X + (size.X / 2), centre.Y + (size.Y / 2));

    public static Box Holding(IEnumerable<Box> boxes) => boxes.DefaultIfEmpty().Aggregate(
        (a, b) => new(Math.Min(a.Left, b.Left), Math.Min(a.Top, b.Top), Math.Max(a.Right, b.Right), Math.Max(a.Bottom, b.Bottom)));

    public static Box Holding(IEnumerable<Vec> points) => Holding(points.Select(point => Around(point, default)));

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    /// <summary>Whether the point is inside the box with its ends rounded off, which is the shape of a node.</summary>
    public bool PillContains(Vec point)
    {
        var radius = Math.Min(Width, Height) / 2;
        var (dx, dy) = (Math.Abs(point.X - Centre.X) - (Width / 2) + radius, Math.Abs(point.Y - Centre.Y) - (Height / 2) + radius);
        return new Vec(Math.Max(0, dx), Math.Max(0, dy)).Length <= radius;
    }

    /// <summary>Whether the segment ab enters the box.</summary>
    public bool Meets(Vec a, Vec b)
    {
        if (Math.Max(a.X, b.X) < Left || Math.Min(a.X, b.X) > Right || Math.Max(a.Y, b.Y) < Top || Math.Min(a.Y, b.Y) > Bottom)
        {
            return false;
        }

        var (normal, offset) = ((b - a).Left, Centre - a);
        return 2 * Math.Abs((normal.X * offset.X) + (normal.Y * offset.Y)) <= (Math.Abs(normal.X) * Width) + (Math.Abs(normal.Y) * Height);
    }
}
