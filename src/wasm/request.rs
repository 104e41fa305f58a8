//! Reading a call's arguments. JavaScript has checked their types already.

use crate::Failure;
use few_crossings::{Edge, Error, Options, Point};
use js_sys::{Float64Array, Function, Reflect, Uint32Array};
use std::str::FromStr;
use wasm_bindgen::{JsCast, JsValue};

/// Answers one kind of call.
pub type Handler = fn(&Request) -> Result<JsValue, Failure>;

/// An object of named arguments. Each getter gives `None` for one that is absent.
pub struct Request(JsValue);

impl Request {
    pub fn new(fields: JsValue) -> Self {
        Self(fields)
    }

    pub fn get(&self, name: &str) -> Option<JsValue> {
        let value = Reflect::get(&self.0, &name.into()).ok()?;
        (!value.is_null() && !value.is_undefined()).then_some(value)
    }

    pub fn required<T>(&self, name: &str, get: fn(&Self, &str) -> Option<T>) -> Result<T, Failure> {
        get(self, name).ok_or_else(|| Failure::new("argument", format!("{name} is missing")))
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.as_f64()
    }

    pub fn whole(&self, name: &str) -> Option<u32> {
        self.number(name).map(|number| number as u32)
    }

    /// A whole number that must be given.
    pub fn index(&self, name: &str) -> Result<u32, Failure> {
        self.required(name, Self::whole)
    }

    /// An array of two indices.
    pub fn pair(&self, name: &str) -> Option<[u32; 2]> {
        let pair = Self::new(self.get(name)?);
        Some([pair.whole("0")?, pair.whole("1")?])
    }

    pub fn text(&self, name: &str) -> Option<String> {
        self.get(name)?.as_string()
    }

    pub fn function(&self, name: &str) -> Option<Function> {
        self.get(name).map(JsCast::unchecked_into)
    }

    /// One of an enum's choices, by its name.
    pub fn choice<T: FromStr<Err = Error>>(&self, name: &str) -> Result<Option<T>, Error> {
        self.text(name).map(|text| text.parse()).transpose()
    }

    /// A flat `Float64Array`, as pairs.
    pub fn coordinates(&self, name: &str) -> Option<Vec<[f64; 2]>> {
        let flat: Float64Array = self.get(name)?.unchecked_into();
        let mut pairs = vec![[0.0; 2]; flat.length() as usize / 2];
        flat.copy_to(pairs.as_flattened_mut());
        Some(pairs)
    }

    pub fn points(&self) -> Result<Vec<Point>, Failure> {
        let pairs = self.required("points", Self::coordinates)?;
        Ok(pairs.into_iter().map(Point::from).collect())
    }

    pub fn edges(&self) -> Result<Vec<Edge>, Failure> {
        let flat: Uint32Array = self.required("edges", Self::get)?.unchecked_into();
        let mut edges = vec![[0; 2]; flat.length() as usize / 2];
        flat.copy_to(edges.as_flattened_mut());
        Ok(edges)
    }

    /// The options of a graph.
    pub fn options(&self) -> Result<Options, Failure> {
        let mut options = Options::default();
        options.algorithm = self.choice("algorithm")?.unwrap_or(options.algorithm);
        options.eps = self.number("eps").unwrap_or(options.eps);
        options.cones = self.whole("cones");
        options.fit = self.get("fit").is_some_and(|fit| fit == JsValue::TRUE);
        options.stats = self.choice("stats")?.unwrap_or(options.stats);
        options.effort = self.number("effort").unwrap_or(options.effort);
        options.objective = self.choice("objective")?.unwrap_or(options.objective);
        options.order = self.whole("order");
        options.beta = self.number("beta").unwrap_or(options.beta);
        options.separation = self.number("separation");
        options.threads = 1;
        Ok(options)
    }
}
